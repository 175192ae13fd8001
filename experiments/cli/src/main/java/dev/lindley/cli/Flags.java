package dev.lindley.cli;

import dev.lindley.model.internal.Setting;
import dev.lindley.study.internal.output.SettingNames;

/** The command line's names for the libraries' settings. */
enum Flags implements SettingNames {
    NAMES;

    @Override
    public String of(Setting setting) {
        return "--" + setting.field().replace('_', '-');
    }
}
