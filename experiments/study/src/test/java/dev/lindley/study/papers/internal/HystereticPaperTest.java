package dev.lindley.study.papers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class HystereticPaperTest {
    @Test
    void theUncontrolledCurveIsGeometric() {
        List<HystereticPaper.ThresholdFigure> figures = HystereticPaper.thresholdFigures();
        assertThat(figures)
                .extracting(HystereticPaper.ThresholdFigure::number)
                .containsExactly(5, 6, 7, 8, 9, 10, 11, 12);
        assertThat(figures.get(0).uncontrolled().get(0.7).values().get(3))
                .isCloseTo(0.3 * Math.pow(0.7, 3), within(1e-12));
        assertThat(figures.get(2).uncontrolled()).containsOnlyKeys(0.6);
    }

    @Test
    void theTwoLevelsBalanceAtTheThresholds() {
        for (HystereticPaper.LevelFigure figure : HystereticPaper.levelFigures()) {
            double up = figure.normalRate().values().get(figure.queue().u());
            double down = figure.highRate().values().get(0) / figure.queue().highLoad();
            assertThat(up).isCloseTo(down, withinPercentage(1e-6));
        }
    }
}
