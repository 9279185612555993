package org.kroutes.server;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import com.graphhopper.application.GraphHopperServerConfiguration;
import io.dropwizard.core.Application;
import io.dropwizard.core.setup.Bootstrap;
import io.dropwizard.core.setup.Environment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.hierarchy.LoggedProgress;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.PreparedMap;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.server.compare.ComparePage;

/** Internal. A running server. On SIGTERM, as on {@link #close()}, running requests finish first. */
public final class KRoutesServer implements AutoCloseable {
    private final Server jetty;
    private final Environment environment;

    private KRoutesServer(Server jetty, Environment environment) {
        this.jetty = jetty;
        this.environment = environment;
    }

    /** Refuses a faulty configuration or a port in use, without the wait for a map. */
    public static void check(ConfigFile config, @Nullable Integer port) throws IOException {
        GraphHopperServerConfiguration configuration = ServerConfig.parse(config, port);
        Settings.of(configuration.getGraphHopperConfiguration()).readTravelTimes();
        PrepareSetting.of(configuration.getGraphHopperConfiguration());
        ComparePage.check(configuration.getGraphHopperConfiguration());
        ServerConfig.checkPorts(configuration);
    }

    /** Starts to serve. A port replaces the configuration's, and the admin port is the next; 0 takes free ones. */
    public static KRoutesServer start(PreparedMap map, @Nullable Integer port) throws IOException {
        return start(map, port, new LoggedProgress());
    }

    /** The same, with progress for what is prepared before the first request is answered. */
    public static KRoutesServer start(PreparedMap map, @Nullable Integer port, Progress progress) throws IOException {
        return start(new KRoutesApplication(map.info(), progress), ServerConfig.parse(map.config(), port));
    }

    /** The steps of Dropwizard's server command, which would print a stack trace and end the JVM on any failure. */
    static KRoutesServer start(
            Application<GraphHopperServerConfiguration> application, GraphHopperServerConfiguration configuration)
            throws IOException {
        Bootstrap<GraphHopperServerConfiguration> bootstrap = new Bootstrap<>(application);
        application.initialize(bootstrap);
        bootstrap.registerMetrics();
        configuration.getLoggingFactory().configure(bootstrap.getMetricRegistry(), application.getName());
        Environment environment = environment(bootstrap, configuration);
        try {
            bootstrap.run(configuration, environment);
            application.run(configuration, environment);
            Server jetty = configuration.getServerFactory().build(environment);
            startOrStop(jetty);
            return new KRoutesServer(jetty, environment);
        } catch (Exception e) {
            throw explain(e);
        }
    }

    private static Environment environment(
            Bootstrap<GraphHopperServerConfiguration> bootstrap, GraphHopperServerConfiguration configuration) {
        String name = bootstrap.getApplication().getName();
        Environment environment = new Environment(
                name,
                bootstrap.getObjectMapper(),
                bootstrap.getValidatorFactory(),
                bootstrap.getMetricRegistry(),
                bootstrap.getClassLoader(),
                bootstrap.getHealthCheckRegistry(),
                configuration);
        configuration.getMetricsFactory().configure(environment.lifecycle(), bootstrap.getMetricRegistry());
        configuration.getServerFactory().configure(environment);
        configuration
                .getHealthFactory()
                .ifPresent(health -> health.configure(
                        environment.lifecycle(),
                        environment.servlets(),
                        environment.jersey(),
                        environment.health(),
                        environment.getObjectMapper(),
                        name));
        return environment;
    }

    private static void startOrStop(Server jetty) throws Exception {
        try {
            jetty.start();
        } finally {
            if (!jetty.isStarted()) {
                jetty.stop();
            }
        }
    }

    /** Jetty and Jersey wrap the exception that says what is wrong. */
    private static IOException explain(Exception failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause.getCause() instanceof BindException bind) {
                return new IOException(
                        cause.getMessage() + ": " + bind.getMessage() + ". Choose another port with --port", failure);
            }
            if (cause instanceof IllegalArgumentException || cause instanceof UncheckedIOException) {
                throw (RuntimeException) cause;
            }
        }
        return new IOException("The server cannot start: " + Throwables.getRootCause(failure), failure);
    }

    /** The address of the application, with a final slash. */
    public URI uri() {
        return uri(connectors().get(0), environment.getApplicationContext().getContextPath());
    }

    /** The address of metrics and health checks, with a final slash. */
    public URI adminUri() {
        ServerConnector admin = connectors().stream()
                .filter(connector -> "admin".equals(connector.getName()))
                .findFirst()
                .orElse(connectors().get(0));
        return uri(admin, environment.getAdminContext().getContextPath());
    }

    private List<ServerConnector> connectors() {
        return Arrays.stream(jetty.getConnectors())
                .map(ServerConnector.class::cast)
                .toList();
    }

    private static URI uri(ServerConnector connector, String path) {
        String scheme = connector.getProtocols().contains("ssl") ? "https" : "http";
        String host = connector.getHost();
        if (host.equals("0.0.0.0") || host.equals("::")) {
            host = "localhost";
        }
        return URI.create(scheme + "://" + HostAndPort.fromParts(host, connector.getLocalPort())
                + (path.endsWith("/") ? path : path + "/"));
    }

    /** Waits until the server has stopped. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(jetty);
    }
}
