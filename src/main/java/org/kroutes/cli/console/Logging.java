package org.kroutes.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import org.slf4j.LoggerFactory;

/** Keeps logs off standard output. Done in code, since a logback.xml in the jar would also rule library users' logs. */
public final class Logging {
    private static final String SQLITE = "org.sqlite";

    private Logging() {}

    /** Errors only: GraphHopper warns of each faulty turn restriction in a map. */
    public static void toStandardError() {
        LoggerContext context = root().getLoggerContext();
        context.reset();
        TTLLLayout layout = new TTLLLayout();
        layout.setContext(context);
        layout.start();
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(context);
        appender.setTarget("System.err");
        appender.setLayout(layout);
        appender.start();
        root().addAppender(appender);
        root().setLevel(Level.ERROR);
        // It logs a stack trace before it throws, and the reader names that failure.
        context.getLogger(SQLITE).setLevel(Level.OFF);
    }

    public static void verbose() {
        root().setLevel(Level.INFO);
        root().getLoggerContext().getLogger(SQLITE).setLevel(Level.INFO);
    }

    private static Logger root() {
        return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    }
}
