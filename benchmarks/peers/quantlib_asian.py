"""Times QuantLib on the 64-fixing Asian call, with the best settings under which it gives an error.

Its Sobol engine gives none, so this uses antithetic paths and the geometric control. The time to a half-width of 1e-4 is
scaled from a shorter run, as the square of the error.
"""

import time

import QuantLib as ql

# Fixings fall on whole days, so a year of the model is 320 days of 360.
YEAR = 320 / 360
today = ql.Date(1, 1, 2026)
ql.Settings.instance().evaluationDate = today
days = ql.Actual360()
process = ql.BlackScholesProcess(
    ql.QuoteHandle(ql.SimpleQuote(50)),
    ql.YieldTermStructureHandle(ql.FlatForward(today, 0.05 / YEAR, days)),
    ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.3 / YEAR**0.5, days)),
)
fixings = [today + 5 * i for i in range(1, 65)]
option = ql.DiscreteAveragingAsianOption(
    ql.Average.Arithmetic, 0.0, 0, fixings, ql.PlainVanillaPayoff(ql.Option.Call, 55), ql.EuropeanExercise(fixings[-1])
)
option.setPricingEngine(
    ql.MCDiscreteArithmeticAPEngine(
        process, "pseudorandom", antitheticVariate=True, controlVariate=True, requiredSamples=100_000, seed=1
    )
)
start = time.perf_counter()
price = option.NPV()
seconds = time.perf_counter() - start
half_width = 1.96 * option.errorEstimate()
print(f"{price:.5f} +- {half_width:.5f} in {seconds:.1f} s, so {seconds * (half_width / 1e-4) ** 2:.0f} s for 1e-4")
