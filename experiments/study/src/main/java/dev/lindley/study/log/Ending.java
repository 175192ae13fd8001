package dev.lindley.study.log;

import dev.lindley.model.Outcome;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a log's word says of how a visit ended. */
enum Ending {
    SERVED("served|agent|answered|completed?|done|finished|handled|ok|success(ful)?|succeeded|service|seen|treated"
            + "|admitted|discharged|transferred|resolved|connected|completeagent|completecaller|agent hung ?up"),
    REFUSED("refused|blocked|lost|rejected|rejection|busy|dropped|turned away"),
    BALKED("bau?lk(ed)?"),
    ABANDONED("hang|lwbs|lwot|dnw|missed|unanswered|unserved|noanswer|(.* )?(abandon\\w*|reneg\\w+|gave up"
            + "|walk(ed)? ?out|(did ?n ?o?t|not) wait|no answer|not (answered|served|seen)|left (without|before)"
            + "|exitwithtimeout)( .*)?"),
    PRESENT("present|waiting|censored|unfinished|open|pending|running|incomplete|in progress|queued|suspended"),
    /** It went wrong, perhaps after it had held a server. */
    FAILED("fail(ed|ure)?|(node|boot) fail|error|time ?out|timed out|out of me\\w*|killed|preempted|deadline|aborted"),
    /** It was withdrawn, in the line or in service. */
    CANCELLED("cancell?ed( .*)?|left|withdrawn|(.* )?h[au]ng ?up( .*)?"),
    /** The row is not a whole visit of anyone. */
    NO_VISIT("phantom|no ?show|interrupted service|partial execution|requeued"),
    /** A "no" under "finished", which leaves it to the times to tell why. */
    NOT_FINISHED("(?!)");

    private final Pattern words;

    Ending(String words) {
        this.words = Pattern.compile(words);
    }

    static Optional<Ending> of(String cell) {
        String phrase =
                cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
        return Stream.of(values())
                .filter(ending -> ending.words.matcher(phrase).matches())
                .findFirst();
    }

    /** The ending that the user's word stands for. */
    static Ending of(Outcome outcome) {
        return switch (outcome) {
            case SERVED -> SERVED;
            case REFUSED -> REFUSED;
            case BALKED -> BALKED;
            case ABANDONED -> ABANDONED;
            case PRESENT -> PRESENT;
        };
    }

    boolean isUnserved() {
        return this == REFUSED || this == BALKED || this == ABANDONED;
    }
}
