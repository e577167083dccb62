package org.azar.app.output;

import org.azar.app.files.Resources;

/** The version of this build. */
public final class Version {
    private Version() {}

    public static String current() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
