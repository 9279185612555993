package org.kroutes.server.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One browser for a test class. A script error on the page fails the test. */
abstract class BrowserSession {
    static Browser browser;

    @TempDir
    static Path folder;

    /** Not before all, so that a missing browser is counted as skipped tests. */
    @BeforeEach
    void startBrowser() {
        if (browser == null) {
            browser = new Browser(folder);
        }
        browser.desktop();
    }

    @AfterEach
    void noScriptFailed() {
        if (browser != null) {
            assertThat(browser.scriptErrors()).isEmpty();
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }
}
