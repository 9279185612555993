package org.kroutes.hopper.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The folder that holds config.yml, osm/ and graph-cache/. The jar has copies of the files that it may lack. */
record Home(Path folder) {
    /** The checkout, if the launcher names it, or else the working directory. */
    static Home current() {
        return new Home(Path.of(System.getProperty("kroutes.home", "")).toAbsolutePath());
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    byte[] read(String name) throws IOException {
        return Files.exists(resolve(name)) ? Files.readAllBytes(resolve(name)) : bundled(name);
    }

    static byte[] bundled(String name) throws IOException {
        try (InputStream in = Home.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in.readAllBytes();
        }
    }
}
