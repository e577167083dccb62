module pricer {
    requires org.azar.finance;
}
