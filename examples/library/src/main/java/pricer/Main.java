package pricer;

import java.util.Locale;
import org.azar.api.result.Estimate;
import org.azar.api.run.RunSettings;
import org.azar.finance.market.Market;
import org.azar.finance.option.AsianOption;
import org.azar.finance.pricing.Pricing;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        AsianOption option = AsianOption.call(55, 1.0, 64);
        Market market = Market.blackScholes(50, 0.05, 0.3);
        Estimate price = Pricing.of(option, market)
                .run(RunSettings.DEFAULT.withSeed(1).withAbsoluteError(2e-5))
                .estimate("price");
        System.out.printf(Locale.ROOT, "price %.5f +- %.5f%n", price.value(), price.halfWidth());
    }
}
