package dev.lindley.study.internal.output;

import dev.lindley.model.internal.Setting;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a front end calls the settings that the libraries' messages mention. */
@FunctionalInterface
public interface SettingNames {
    /** As the libraries write them. */
    SettingNames FIELDS = Setting::toString;

    String of(Setting setting);

    /**
     * A message with its settings under these names. A setting stands as a word of its own, so the same letters in
     * quotation marks, after an equals sign or inside a path are the user's text, and stay.
     */
    default String in(String message) {
        String renamed = message;
        for (Setting setting : Setting.values()) {
            if (renamed.contains(setting.toString())) {
                renamed = Pattern.compile(
                                "(?<![^\\s(])(?<!= )" + Pattern.quote(setting.toString()) + "(?![\\w'\"/]|\\.\\w)")
                        .matcher(renamed)
                        .replaceAll(Matcher.quoteReplacement(of(setting)));
            }
        }
        return renamed;
    }
}
