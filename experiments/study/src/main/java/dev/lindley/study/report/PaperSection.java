package dev.lindley.study.report;

import dev.lindley.study.papers.Paper;
import dev.lindley.validation.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One paper's share of the report of {@code reproduce}, in every format. */
final class PaperSection {
    static final List<String> CSV_HEADER = List.of("paper", "item", "setting", "printed", "computed", "verdict");

    final Paper paper;
    final List<Table> tables = new ArrayList<>();
    final List<Chart> charts = new ArrayList<>();
    final List<List<?>> csv = new ArrayList<>();
    final Map<String, Object> json = new LinkedHashMap<>();
    final List<String> findings = new ArrayList<>();
    final List<Verdict> verdicts = new ArrayList<>();

    PaperSection(Paper paper) {
        this.paper = paper;
    }

    void addRow(String item, String setting, Object printed, double computed, String verdict) {
        csv.add(List.of(paper.label(), item, setting, printed, computed, verdict));
    }
}
