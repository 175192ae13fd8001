package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.Locale;

/** What a column of a log means, with the headings under which it is found. */
public enum Role {
    ARRIVAL(
            "arrival arrivals arrivaltime arrivaldate arrive arrived arrivedat arrivetime arrivaltimestamp timeofarrival arrivalat entry entrytime entered enqueued enqueuedat queuedat timein checkin checkintime ankunft"),
    START(
            "start servicestart servicestarttime servicestartdate startservice startofservice servestart serstart servicebegin servicebegins timeservicebegins begin began started startedat answeredat beginn starttime"),
    END(
            "end endtime ended endedat serviceend serviceendtime serviceenddate endservice endofservice serexit serviceends timeserviceends departure departuretime depart departed departedat exit exittime exitdate finish finishtime finished finishedat completed completedat completion completiontime timeout checkout checkouttime ende"),
    SERVICE(
            "service servicetime serviceduration servicelength servelength sertime duration handletime handlingtime talktime processingtime"),
    WAIT("wait waittime waiting waitingtime waitduration queuetime queueingtime queuingtime qtime timeinqueue delay"),
    DATE("date day calldate datum"),
    OUTCOME("outcome status disposition result"),
    GROUP("replication rep run");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Role(String spellings) {
        this.spellings = List.of(spellings.split(" ", -1));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The heading's place among the spellings, the surest first; −1 if it is none of them. */
    int rank(String heading) {
        return spellings.indexOf(Unit.withoutUnit(heading).replaceAll("[^a-z0-9]", ""));
    }

    /** The setting that names the column. */
    Setting setting() {
        return switch (this) {
            case ARRIVAL -> Setting.ARRIVAL;
            case START -> Setting.START;
            case END -> Setting.END;
            case SERVICE -> Setting.SERVICE;
            case WAIT -> Setting.WAIT;
            case DATE -> Setting.DATE;
            case OUTCOME -> Setting.OUTCOME;
            case GROUP -> Setting.GROUP;
        };
    }

    boolean isTime() {
        return isInstant() || isDuration();
    }

    boolean isInstant() {
        return this == ARRIVAL || this == START || this == END;
    }

    boolean isDuration() {
        return this == SERVICE || this == WAIT;
    }
}
