package dev.lindley.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SparkWorkersTest {
    private final JavaSparkContext spark = new JavaSparkContext(new SparkConf()
            .setMaster("local[2]")
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1"));
    private final Workers workers = new SparkWorkers(spark);
    private final List<Integer> finished = new ArrayList<>();
    private final Monitor cancelsAfterThree = new Monitor() {
        @Override
        public boolean isCancelled() {
            return finished.size() >= 3;
        }
    };

    @AfterEach
    void stop() {
        spark.close();
    }

    /** Every task after the third runs until it is cancelled. */
    private static Integer squareOrStall(int index, Monitor monitor) {
        while (index >= 3 && !monitor.isCancelled()) {
            LockSupport.parkNanos(1_000_000);
        }
        return index * index;
    }

    @Test
    void resultsComeBackWhileOthersRunAndCancellingFreesTheCluster() {
        workers.forEach(
                100, SparkWorkersTest::squareOrStall, (square, index) -> finished.add(square), cancelsAfterThree);
        assertThat(finished).containsExactlyInAnyOrder(0, 1, 4);
        assertThat(workers.map(3, SparkWorkersTest::squareOrStall, Monitor.NONE))
                .containsExactly(0, 1, 4);
    }

    @Test
    void whatCameBackIsKeptWhenSparkStopsFirst() {
        workers.forEach(
                100,
                SparkWorkersTest::squareOrStall,
                (square, index) -> {
                    finished.add(square);
                    if (finished.size() == 3) {
                        spark.stop();
                    }
                },
                cancelsAfterThree);
        assertThat(finished).containsExactlyInAnyOrder(0, 1, 4);
        assertThat(workers.map(5, SparkWorkersTest::squareOrStall, cancelsAfterThree))
                .containsExactly(0, 1, 4, 9, 16);
    }

    @Test
    void theFirstRefusalReachesTheDriverAsItIs() {
        assertThatThrownBy(() -> workers.map(
                        20,
                        (index, monitor) -> {
                            throw new BadInputException("task " + index);
                        },
                        Monitor.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessage("task 0");
    }
}
