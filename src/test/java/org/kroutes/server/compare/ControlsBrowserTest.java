package org.kroutes.server.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.server.compare.Browser.eventually;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kroutes.testing.TestServer;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** Working the comparison page by mouse, by keyboard and on a phone. */
class ControlsBrowserTest extends PageSession {
    private static void open(String query) {
        open(TestServer.sampleTown(), query);
    }

    /** Near a corner that the example's routes leave free, since a click on a route selects it. */
    private static void clickMap(int right, int down) {
        browser.actions()
                .moveToElement(browser.find("#left .map"), right, down)
                .click()
                .perform();
        awaitAnswers();
    }

    private static Point markerInMap(String side) {
        Point map = browser.find("#" + side + " .map").getLocation();
        return browser.find("#" + side + " .point-marker").getLocation().moveBy(-map.x, -map.y);
    }

    @Test
    void aStretchLimitIsSentOnlyIfTheUserSetIt() {
        open("left=alternatives&right=disjoint");
        browser.run("""
                const fetch = window.fetch;
                window.sent = [];
                window.fetch = (address, init) => {
                  const { algorithm, k, max_stretch } = JSON.parse(init.body);
                  window.sent.push(`${algorithm} ${k} ${max_stretch}`);
                  return fetch(address, init);
                };""");
        type("[name=k]", "2");
        awaitSent("alternatives 2 undefined");
        type("[name=max_stretch]", "1.4");
        awaitSent("alternatives 2 1.4");
    }

    private static void awaitSent(String search) {
        Browser.eventually(() ->
                assertThat(String.valueOf(browser.run("return window.sent"))).contains(search));
    }

    @Test
    void clicksAndDragsSetThePointsAndBackUndoesThem() {
        open("left=yen&right=mgf&k=1");
        List<String> example = inUrl("point");
        List<String> exampleLengths = lengths("left");

        clickMap(-150, -130);
        assertThat(inUrl("point")).doesNotContain(example.get(0)).endsWith(example.get(1));
        clickMap(150, 120);
        List<String> clicked = inUrl("point");
        assertThat(clicked).doesNotContainAnyElementsOf(example);

        browser.actions()
                .clickAndHold(browser.find("#right .point-marker"))
                .moveByOffset(10, 20)
                .moveByOffset(20, 60)
                .release()
                .perform();
        eventually(
                () -> assertThat(inUrl("point")).doesNotContain(clicked.get(0)).endsWith(clicked.get(1)));
        awaitAnswers();
        assertThat(lengths("left")).hasSize(1).isNotEqualTo(exampleLengths);

        browser.run("history.go(-3)");
        eventually(() -> assertThat(lengths("left")).isEqualTo(exampleLengths));
        assertThat(inUrl("point")).isEqualTo(example);
    }

    @Test
    void takesViaPointsUpToTwenty() {
        open("left=yen&right=alternative_route&k=2&" + "point=mill&point=market&".repeat(9) + "point=school");
        browser.find("[name=click][value=via]").click();
        clickMap(150, 120);

        assertThat(inUrl("point")).hasSize(20).endsWith("23.507232,122.511458");
        assertThat(lengths("left")).hasSize(2);
        assertThat(text("#right .error")).contains("take no via points");

        clickMap(-150, -130);
        assertThat(text("#points-problem")).isEqualTo("A trip has at most 20 points.");
        browser.find("[aria-label='Remove Via point B']").click();
        assertThat(inUrl("point")).hasSize(19);
    }

    @Test
    void theMapsAreLinked() {
        open("");
        Point before = markerInMap("right");

        browser.find("#left .leaflet-control-zoom-in").click();
        browser.find("#left .map").sendKeys(Keys.ARROW_LEFT);

        eventually(() -> {
            assertThat(markerInMap("right")).isNotEqualTo(before);
            assertThat(markerInMap("right").x).isCloseTo(markerInMap("left").x, within(2));
            assertThat(markerInMap("right").y).isCloseTo(markerInMap("left").y, within(2));
        });
    }

    @Test
    void worksByKeyboard() {
        open("");
        type("[aria-label='End B']", "Harbour");
        awaitAnswers();
        assertThat(inUrl("point")).endsWith("23.487512,122.502449");

        browser.find("#right tr[tabindex='0']").sendKeys(Keys.ARROW_DOWN);
        browser.actions().sendKeys(Keys.ARROW_DOWN).perform();
        assertThat(inUrl("right_route")).containsExactly("3");
        browser.actions().sendKeys(Keys.ESCAPE).perform();
        assertThat(text("#right .selection")).isEmpty();

        String start = inUrl("point").get(0);
        browser.find("#left .point-marker").sendKeys(Keys.ARROW_RIGHT);
        String nudged = inUrl("point").get(0);
        browser.find("#left .map").sendKeys(Keys.ENTER);
        assertThat(List.of(start, nudged, inUrl("point").get(0))).doesNotHaveDuplicates();
    }

    @Test
    void explainsBadInput() {
        open("k=abc&left=dijkstra&point=north");
        assertThat(text("#banner")).contains("k=abc", "left=dijkstra", "this is the example trip");
        assertThat(lengths("right")).hasSize(5);

        type("#k", "1001");
        assertThat(text("#search-problem")).isEqualTo("K must be a whole number from 1 to 1,000.");
        assertThat(inUrl("k")).containsExactly("5");
        type("[aria-label='Start A']", "nowhere");
        assertThat(text("#points-problem")).contains("Start A", "nowhere");

        type("[aria-label='End B']", "10, 10");
        awaitAnswers();
        assertThat(browser.texts(".error")).hasSize(2).allMatch(error -> error.startsWith("Point B is outside"));
    }

    @Test
    void fitsAPhone() {
        browser.phone();
        open("cost=weight&left_route=2");

        assertThat(browser.find("#left .map").getLocation().y)
                .as("a map on the first screen")
                .isLessThan(600);
        browser.find("#search summary").click();
        choose("[name=cost]", "time");

        assertThat(inUrl("cost")).containsExactly("time");
        assertThat(browser.strings("""
                        return [...document.querySelectorAll("html, .panel, .panel header, .routes, #controls, #comparison")]
                          .filter((e) => e.scrollWidth > Math.min(e.clientWidth, 360)).map((e) => e.cloneNode().outerHTML)""")).as("elements too wide").isEmpty();
    }
}
