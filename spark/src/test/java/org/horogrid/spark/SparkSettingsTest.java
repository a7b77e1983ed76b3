package org.horogrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkSettingsTest {
    private static SparkConf dynamic(String... settings) {
        SparkConf conf = new SparkConf(false).set("spark.dynamicAllocation.enabled", "true");
        for (String setting : settings) {
            String[] pair = setting.split("=", 2);
            conf.set("spark." + pair[0], pair[1]);
        }
        SparkSettings.fit(conf);
        return conf;
    }

    @Test
    void dynamicAllocationBecomesItsFirstNumberOfExecutors() {
        String instances = "spark.executor.instances";
        assertThat(dynamic("executor.instances=0").get(instances)).isEqualTo("2");
        assertThat(dynamic("dynamicAllocation.maxExecutors=1").get(instances)).isEqualTo("1");
        assertThat(dynamic("dynamicAllocation.minExecutors=3", "dynamicAllocation.initialExecutors=7")
                        .get(instances))
                .isEqualTo("7");
    }

    @Test
    void itsUpperLimitBindsAStandaloneMaster() {
        String most = "dynamicAllocation.maxExecutors=3";
        assertThat(dynamic(most, "executor.cores=4").get("spark.cores.max")).isEqualTo("12");
        assertThat(dynamic(most, "executor.cores=4", "cores.max=8").get("spark.cores.max"))
                .isEqualTo("8");
        assertThat(dynamic("executor.cores=4").contains("spark.cores.max")).isFalse();
    }

    @Test
    void theClustersOwnListenersStay() {
        assertThat(dynamic("extraListeners=a.Audit").get("spark.extraListeners"))
                .isEqualTo("a.Audit," + ExecutorListener.class.getName());
    }
}
