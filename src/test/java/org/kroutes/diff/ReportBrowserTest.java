package org.kroutes.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.cli.Main;
import org.kroutes.server.compare.Browser;
import org.kroutes.testing.Maps;

class ReportBrowserTest {
    private static final String MARKUP = "</script><img src=x onerror=document.title=1> /* report.js */ $1";

    @TempDir
    Path folder;

    private Path report(String name, Object... options) {
        Path out = folder.resolve(name);
        String[] call = Stream.concat(Stream.of("diff", "--cache", Maps.CACHE, "--out", out), Stream.of(options))
                .map(Object::toString)
                .toArray(String[]::new);
        Main.run(call, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        return out.resolve("report.html");
    }

    @Test
    void showsTheWorstPairsAndTheWaysToBlameWithoutANetwork() throws IOException {
        String town = Files.readString(Path.of("osm/sample-town.osm"));
        Path before = Files.writeString(folder.resolve("before.osm"), town.replace("彩虹橋", MARKUP.replace("<", "&lt;")));
        Path page = report("edited", "--osm", before, "--against", "sample-town-edited", "--count", 400);
        assertThat(Files.size(page)).isLessThan(400_000);

        try (Browser browser = new Browser(folder)) {
            browser.open(page.toUri().toString());
            assertThat(browser.texts("#title")).containsExactly("before → sample-town-edited");
            assertThat(browser.texts("#pairs .more").get(0)).startsWith("101 of ");
            // One trip ends on the bridge that is gone.
            List<String> figures = browser.texts("#pairs .figure");
            assertThat(figures.get(0)).containsIgnoringCase("lost");
            assertThat(figures.subList(1, figures.size()))
                    .hasSize(100)
                    .extracting(figure -> -Double.parseDouble(
                            figure.substring(1, figure.indexOf('%')).replace(",", "")))
                    .isSorted();
            assertThat(browser.texts("#ways b")).hasSize(5).contains(MARKUP, "School Bridge");
            assertThat(browser.strings("return [...document.querySelectorAll('#ways a')].map(a => a.href)"))
                    .contains("https://www.openstreetmap.org/way/1011", "https://www.openstreetmap.org/way/1082");
            chooseTheDeletedBridge(browser);

            assertThat(browser.findAll("img")).isEmpty();
            assertThat(browser.strings("return performance.getEntriesByType('resource').map(entry => entry.name)"))
                    .isEmpty();
            browser.phone();
            assertThat(browser.run("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);

            browser.open(report("same", "--against", "sample-town", "--count", 5)
                    .toUri()
                    .toString());
            assertThat(browser.find("#nothing").isDisplayed()).isTrue();
            assertThat(browser.scriptErrors()).isEmpty();
        }
    }

    private static void chooseTheDeletedBridge(Browser browser) {
        browser.findAll("#ways button")
                .get(browser.texts("#ways b").indexOf(MARKUP))
                .click();
        List<String> listed = browser.texts("#pairs li:not([hidden]) b");
        assertThat(listed).hasSizeBetween(2, 99);
        browser.findAll("#pairs li:not([hidden]) button").get(1).click();
        assertThat(browser.texts("#detail").get(0)).contains(listed.get(1) + ": changed", MARKUP + ": removed");
        assertThat(browser.findAll("path.blamed")).isNotEmpty();
        assertThat(browser.findAll("path.before")).isNotEmpty();

        browser.find("#show-before").click();
        assertThat(browser.findAll("path.before")).isEmpty();
        assertThat(browser.findAll("path.after")).isNotEmpty();
    }
}
