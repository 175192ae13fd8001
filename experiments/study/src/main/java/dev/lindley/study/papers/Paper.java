package dev.lindley.study.papers;

import java.util.Locale;

/** The papers whose systems Lindley implements. */
public enum Paper {
    ESTIMATION(
            "\"Statistical Point Estimation for Parameters of Some Queueing Systems\" (Journal of Administrative Research, 1999)"),
    HYSTERETIC(
            "B. Madhu Rao, \"Waiting Times in an Exponential Queue with Hysteretic Service Rate Control: A Numerical Investigation\""),
    OVERFLOW(
            "Fumiaki Machihara, \"An Infinitely-Many Server Queue Having Markov Renewal Arrivals and Hyperexponential Service Times\"");

    private final String citation;

    Paper(String citation) {
        this.citation = citation;
    }

    public String citation() {
        return citation;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
