package org.azar.estimators.design;

import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Replication;
import org.azar.api.model.Draws;

/** Plain random numbers, which is crude sampling. */
public record Independent(Draws.Mapping mapping) implements Design {
    public static final Independent CRUDE = new Independent(Draws.Mapping.ANY);

    @Override
    public Replication replication() {
        return new Replication.Units(1);
    }

    @Override
    public Feed feed() {
        return new StreamFeed() {
            @Override
            public void uniform(double[] column) {
                random().uniforms(column, size());
            }

            @Override
            public void normal(double[] column) {
                random().normals(column, size());
            }

            @Override
            public Mapping mapping() {
                return mapping;
            }
        };
    }
}
