package dev.lindley.study.log;

import dev.lindley.model.internal.Setting;
import java.util.List;
import java.util.Locale;

/** What a column of a log means, with the headings under which it is found. */
public enum Role {
    ARRIVAL(
            Setting.ARRIVAL,
            "arrival arrivals arrivaltime arrivaldate arrive arrived arrivedat arrivetime arrivaltimestamp timeofarrival arrivalat entry entrytime entered enqueued enqueuedat queuedat timein checkin checkintime ankunft"),
    START(
            Setting.START,
            "start servicestart servicestarttime servicestartdate startservice startofservice servestart serstart servicebegin servicebegins timeservicebegins begin began started startedat answeredat beginn starttime"),
    END(
            Setting.END,
            "end endtime ended endedat serviceend serviceendtime serviceenddate endservice endofservice serexit serviceends timeserviceends departure departuretime depart departed departedat exit exittime exitdate finish finishtime finished finishedat completed completedat completion completiontime timeout checkout checkouttime ende"),
    SERVICE(
            Setting.SERVICE,
            "service servicetime serviceduration servicelength servelength sertime duration handletime handlingtime talktime processingtime"),
    WAIT(
            Setting.WAIT,
            "wait waittime waiting waitingtime waitduration queuetime queueingtime queuingtime qtime timeinqueue delay"),
    DATE(Setting.DATE, "date day calldate datum"),
    OUTCOME(Setting.OUTCOME, "outcome status disposition result"),
    GROUP(Setting.GROUP, "replication rep run"),
    /** The time since the arrival before. */
    GAP(Setting.GAP, "gap interarrival interarrivaltime iat"),
    /** Whose event it is, in a log with a row for each event. */
    CASE(
            Setting.CASE,
            "case caseid caseconceptname customerid callid patientid jobid ticketid requestid entityid customer call patient job ticket entity id"),
    EVENT(Setting.EVENT, "event eventtype eventname lifecycletransition lifecycle transition action activity"),
    /** When an event happened, or when an interval began. */
    TIME(Setting.TIME, "time timestamp timetimestamp datetime eventtime interval intervalstart period slot"),
    /** The arrivals in an interval. */
    COUNT(Setting.COUNT, "arrivals arrivalcount numberofarrivals offered callsoffered calls count volume"),
    CLASS(Setting.CLASS, "class customerclass priority"),
    SERVER(Setting.SERVER, "server serverid agent agentid teller cashier"),
    /** The time from the arrival to the end. */
    STAY(Setting.STAY, "stay timeinsystem sojourn sojourntime lengthofstay los responsetime turnaround turnaroundtime");

    /** The instants of a visit, in their order. */
    static final List<Role> STAGES = List.of(ARRIVAL, START, END);

    private final Setting setting;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Role(Setting setting, String spellings) {
        this.setting = setting;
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
        return setting;
    }

    boolean isTime() {
        return isInstant() || isDuration();
    }

    boolean isInstant() {
        return this == ARRIVAL || this == START || this == END || this == TIME;
    }

    boolean isDuration() {
        return this == SERVICE || this == WAIT || this == GAP || this == STAY;
    }
}
