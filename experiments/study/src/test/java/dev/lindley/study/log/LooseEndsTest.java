package dev.lindley.study.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LooseEndsTest {
    private static final String HEAD = "arrival,start,end~10,11,15~20,21,25~30,31,35~40,41,45~50,51,55";

    @TempDir
    Path folder;

    @Test
    void anUnansweredCallDoesNotWaitForEver() {
        Log log = Logs.read(folder, HEAD + "~25,,~52,,");
        assertThat(Logs.visits(log)).contains("25 NaN 25 BALKED", "52 NaN infinity PRESENT");
        assertThat(log.particulars().get(0).leftAtUnknownTime(2)).isTrue();
        assertThat(log.warnings()).singleElement().asString().contains("taken to have abandoned");
    }

    @Test
    void oneWhoWasOvertakenJustNowIsStillWaiting() {
        assertThat(Logs.visits(Logs.read(folder, HEAD + "~49,,"))).contains("49 NaN infinity PRESENT");
    }

    @Test
    void aLostEndIsNoEndlessServiceUnlessTheUserSaysSo() {
        String text = HEAD + "~15,15,";
        assertThat(Logs.read(folder, text).particulars().get(0).servedForUnknownTime(1))
                .isTrue();
        Log cut = Logs.read(folder, text, Logs.window(null, "60"));
        assertThat(Logs.visits(cut)).contains("15 15 infinity PRESENT");
        assertThat(cut.warnings()).singleElement().asString().contains("far longer");
    }
}
