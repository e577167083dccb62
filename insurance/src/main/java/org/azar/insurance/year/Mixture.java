package org.azar.insurance.year;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Proposals with their shares, which add up to 1. The first is the lines' own distribution. */
public record Mixture(List<Proposal> proposals, List<Double> shares) {
    public static Mixture plain(List<Proposal.Source> sources) {
        return new Mixture(List.of(new Proposal.Plain(sources)), List.of(1.0));
    }

    /** This mixture, with a share of the years that is taken from the lines' own distribution and split evenly among more proposals. */
    public Mixture with(List<? extends Proposal> more, double share) {
        List<Double> all = new ArrayList<>(shares);
        all.set(0, all.get(0) - (more.isEmpty() ? 0 : share));
        more.forEach(any -> all.add(share / more.size()));
        return new Mixture(Stream.concat(proposals.stream(), more.stream()).toList(), all);
    }

    public boolean isWeighted() {
        return proposals.size() > 1;
    }

    public List<Proposal.Source> own() {
        return proposals.get(0).sources();
    }
}
