package org.azar.formula.meaning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.azar.api.distribution.Form;
import org.azar.api.input.Wording;
import org.azar.api.plugin.Family;
import org.azar.formula.syntax.Syntax;

/** Finds the form of a family that a call uses, or says why there is none. */
final class FormMatcher {
    /** A form, with the call's argument for each parameter that it gives. */
    record Match(Form form, Map<String, Syntax> arguments) {}

    private FormMatcher() {}

    static Match match(Resolver resolver, Family family, Syntax.Call call) {
        checkNames(resolver, family, call);
        for (Form form : family.forms()) {
            Optional<Match> match = fit(form, call);
            if (match.isPresent()) {
                return match.get();
            }
        }
        long unnamed = call.arguments().stream().filter(a -> a.name().isEmpty()).count();
        boolean needsNames = family.forms().stream().allMatch(form -> form.positional() < unnamed)
                && family.forms().stream().anyMatch(form -> form.parameters().size() >= unnamed);
        String problem = needsNames
                ? "the parameters of " + family.name() + " must be named, since conventions differ"
                : "these are not the parameters of " + family.name();
        throw resolver.fault(call, problem + "; write " + signatures(family));
    }

    private static void checkNames(Resolver resolver, Family family, Syntax.Call call) {
        Set<String> known = new LinkedHashSet<>();
        family.forms().forEach(form -> form.parameters().forEach(parameter -> known.add(parameter.name())));
        Set<String> given = new HashSet<>();
        for (Syntax.Argument argument : call.arguments()) {
            if (argument.name().isEmpty()) {
                if (!given.isEmpty()) {
                    throw resolver.fault(argument.position(), "this needs a name, since it follows a named parameter");
                }
                continue;
            }
            String name = argument.name().get();
            if (!known.contains(name)) {
                String advice = Wording.nearest(name, known)
                        .map(near -> "did you mean '" + near + "'?")
                        .orElse("write " + signatures(family));
                throw resolver.fault(
                        argument.position(),
                        family.name() + " has no parameter " + Wording.quote(name) + "; " + advice);
            }
            if (!given.add(name)) {
                throw resolver.fault(argument.position(), name + " is given twice");
            }
        }
    }

    private static Optional<Match> fit(Form form, Syntax.Call call) {
        Map<String, Syntax> arguments = new HashMap<>();
        for (Syntax.Argument argument : call.arguments()) {
            int place = arguments.size();
            if (argument.name().isEmpty() && place >= form.positional()) {
                return Optional.empty();
            }
            String name =
                    argument.name().orElseGet(() -> form.parameters().get(place).name());
            boolean belongs = form.parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals(name));
            if (!belongs || arguments.put(name, argument.value()) != null) {
                return Optional.empty();
            }
        }
        boolean complete = form.parameters().stream().allMatch(p -> p.optional() || arguments.containsKey(p.name()));
        return complete ? Optional.of(new Match(form, arguments)) : Optional.empty();
    }

    private static String signatures(Family family) {
        return Wording.anyOf(family.forms().stream()
                .map(form -> form.signature(family.name()))
                .toList());
    }
}
