package wind;

import org.azar.testkit.FamilyContract;
import org.azar.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class WindPluginTest {
    @Test
    void theFamilyKeepsItsContract() {
        FamilyContract.check(WindPlugin.RAYLEIGH, "rayleigh(scale = 0.001)", "rayleigh(scale = 1e6)");
    }

    @Test
    void theMethodKeepsItsContract() {
        MethodContract.check(new Systematic());
    }
}
