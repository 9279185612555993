package org.kroutes.server.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.server.compare.Browser.eventually;

import java.util.Arrays;
import java.util.List;
import org.kroutes.testing.TestServer;
import org.openqa.selenium.Keys;

/** What a user does and sees on the comparison page. */
abstract class PageSession extends BrowserSession {
    static void open(TestServer server, String query) {
        browser.open(server.uri("/?" + query).toString());
        awaitAnswers();
    }

    static void awaitAnswers() {
        eventually(() ->
                assertThat(browser.findAll("#comparison[aria-busy=false]")).hasSize(1));
    }

    static void type(String css, String text) {
        browser.find(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    static void choose(String css, String value) {
        browser.find(css + " option[value=" + value + "]").click();
        awaitAnswers();
    }

    static String text(String css) {
        return String.join(" ", browser.texts(css));
    }

    /** The values of a parameter in the address bar. */
    static List<String> inUrl(String name) {
        return Arrays.stream(browser.url().split("[?&]"))
                .filter(parameter -> parameter.startsWith(name + "="))
                .map(parameter -> parameter.substring(name.length() + 1))
                .toList();
    }

    static List<String> lengths(String side) {
        return browser.texts("#" + side + " td.length");
    }
}
