package dev.lindley.study.log;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a heading such as {@code call_answered} or {@code WaitLength} say of its column. */
record Heading(List<String> words) {
    private static final Pattern BOUNDARY =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern TWO_WORD_VERBS = Pattern.compile("\\b(check|sign|pick|hang)(?:ed)? (in|out|up)\\b");

    private static final Set<String> ARRIVING = vocabulary("""
            arrival arrive arrives arrived arriving arr submit submitted submission created creation received enqueue
            enqueued queued entry enter enters entered join joined registration registered checkin signin opened offered
            issued enterqueue ankunft arrivee llegada chegada kedatangan datang""");
    private static final Set<String> STARTING =
            vocabulary("start starts started starting begin begins began beginning beginn debut inicio mulai");
    private static final Set<String> ANSWERING = vocabulary(
            "answer answered called connect connected seen served pickup assigned dispatched dequeue dequeued");
    private static final Set<String> ENDING = vocabulary("""
            end ends ended ending finish finishes finished complete completed completion depart departs departed
            departure dep exit exits exited leave leaves left done closed resolved stop stopped discharge discharged
            disconnect disconnected hangup checkout signout completeagent completecaller ende fin salida selesai""");
    private static final Set<String> WAITING = vocabulary("wait waits waited waiting delay wartezeit espera tunggu");
    private static final Set<String> LINE = vocabulary("queue q line queueing queuing");
    private static final Set<String> SERVING = vocabulary("""
            service serv ser svc srv serve serving talk handle handling processing process consultation consult treatment
            run execution exec activity transaction servicio pelayanan""");
    private static final Set<String> LENGTH = vocabulary("duration dur length len elapsed runtime");
    private static final Set<String> TIME =
            vocabulary("time times tm timestamp ts datetime date dt clock waktu hora zeit");
    private static final Set<String> VISIT = vocabulary("call visit session chat ticket case contact");
    private static final Set<String> FILLER = vocabulary("at of in the on to actual customer patient job utc local");
    private static final Set<String> UP_TO = vocabulary("to until speed");
    private static final Set<String> SERVICES_ALONE = vocabulary("talk consultation treatment handling processing");
    private static final Set<String> BETWEEN = vocabulary("inter between");
    private static final Set<String> PRECEDING = vocabulary("last previous prev");

    /** Words that make it a plan, a summary, a count or another part of the visit. */
    private static final Set<String> DISQUALIFYING = vocabulary("""
            expected scheduled estimated predicted planned promised target due requested limit max maximum minimum avg
            average mean median cumulative id no num number count size type code name rate level flag reason status
            position ahead prob probability random rn rand digit digits hold wrap after shift break lunch idle unseen
            blocked cpu previous prev next last first hour day weekday week month year birth cost price since""");

    /**
     * A role that the words suggest.
     *
     * @param doubt the lower, the surer
     */
    record Meaning(Role role, int doubt) {}

    static Heading of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String spaced = String.join(" ", BOUNDARY.split(plain, 0))
                .toLowerCase(Locale.ROOT)
                .strip();
        return new Heading(
                List.of(TWO_WORD_VERBS.matcher(spaced).replaceAll("$1$2").split(" +", 0)));
    }

    static Set<String> vocabulary(String words) {
        return Set.of(words.split("\\s+", 0));
    }

    boolean has(Set<String> vocabulary) {
        return words.stream().anyMatch(vocabulary::contains);
    }

    /** The instant or the duration that it names. */
    Optional<Meaning> meaning() {
        boolean between = has(BETWEEN) || (words.contains("since") && has(PRECEDING));
        if (words.contains("interarrival") || (between && (has(ARRIVING) || words.contains("arrivals")))) {
            return words.stream().anyMatch(word -> word.startsWith("rand") || word.equals("rn"))
                    ? Optional.empty()
                    : Optional.of(new Meaning(Role.GAP, 0));
        }
        return has(DISQUALIFYING)
                ? Optional.empty()
                : instant().or(this::duration).map(role -> new Meaning(role, doubt(role)));
    }

    /** Whether it names a start without saying of what, so that it may be that of the whole visit. */
    boolean isBareStart() {
        return has(STARTING) && !has(SERVING) && !has(ANSWERING) && !has(LINE) && !has(WAITING) && strangers() == 0;
    }

    /** Whether it speaks of the whole visit, as {@code call_started} does. */
    boolean isOfTheVisit() {
        return has(VISIT);
    }

    boolean namesService() {
        return has(SERVING);
    }

    boolean speaksOfTime() {
        return meaning().isPresent() || has(TIME) || words.contains("duration");
    }

    private Optional<Role> instant() {
        boolean ofTheLine = has(LINE) || has(WAITING);
        if (has(ARRIVING)) {
            return Optional.of(has(SERVING) && !ofTheLine ? Role.START : Role.ARRIVAL);
        }
        if (has(STARTING)) {
            return Optional.of(ofTheLine ? Role.ARRIVAL : Role.START);
        }
        if (has(ENDING)) {
            return Optional.of(ofTheLine ? Role.START : Role.END);
        }
        // "Time to answer" and "speed of answer" are waits, unlike "called to counter".
        boolean leadsUpToIt =
                words.stream().takeWhile(word -> !ANSWERING.contains(word)).anyMatch(UP_TO::contains);
        return has(ANSWERING) && !has(LENGTH) && !leadsUpToIt ? Optional.of(Role.START) : Optional.empty();
    }

    /** The length of a queue is no time, though that of a wait is. */
    private Optional<Role> duration() {
        boolean timed = has(TIME)
                || words.contains("duration")
                || words.contains("speed")
                || words.stream().anyMatch(Heading::isUnit);
        if (has(WAITING) || (has(LINE) && timed) || (has(ANSWERING) && timed)) {
            return Optional.of(Role.WAIT);
        }
        boolean ofService = has(SERVING) && (timed || has(LENGTH) || SERVICES_ALONE.containsAll(words));
        boolean ofNothingElse =
                has(LENGTH) && !has(LINE) && strangers() == 0 && (has(VISIT) || !words.contains("length"));
        return ofService || ofNothingElse ? Optional.of(Role.SERVICE) : Optional.empty();
    }

    /** Each strange word may make it the time of something else, and a heading that names the service is surer than one that does not. */
    private int doubt(Role role) {
        boolean isSpecific = role == Role.ARRIVAL || role == Role.WAIT || has(SERVING) || has(ANSWERING);
        return 2 * strangers() + (isSpecific ? 0 : 1);
    }

    private static boolean isUnit(String word) {
        return Unit.spelt(word).isPresent() || word.matches("hh|mm|ss");
    }

    private int strangers() {
        List<Set<String>> known =
                List.of(ARRIVING, STARTING, ANSWERING, ENDING, WAITING, LINE, SERVING, LENGTH, TIME, VISIT, FILLER);
        return (int) words.stream()
                .filter(word -> !isUnit(word) && known.stream().noneMatch(some -> some.contains(word)))
                .count();
    }
}
