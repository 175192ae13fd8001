package dev.lindley.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableTest {

    @Test
    void numbersLineUpOnTheirPointsAndEmptyColumnsGo() {
        Table table = new Table("", "name", "unused", "value");
        table.add("a", "", "10.5");
        table.add("b", "", "0.125");
        assertThat(table.text()).isEqualTo("  name  value\n  a     10.5\n  b      0.125\n");
    }
}
