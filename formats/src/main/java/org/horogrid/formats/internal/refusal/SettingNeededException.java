package org.horogrid.formats.internal.refusal;

import org.horogrid.grid.BadInputException;

/** Input that can be read only with a setting that is missing or does not suit it. */
public final class SettingNeededException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** What would settle the matter. */
    public enum Setting {
        ENCODING,
        DECIMAL_MARK,
        DATE_ORDER,
        COLUMNS,
        TIME_FORMAT,
        RULE,
        SECONDS_PER_TICK,
        LINK_COLUMNS,
        NETWORK_FORMAT
    }

    private final Setting setting;

    /** The message says what is ambiguous or wrong, and leaves out how the setting is given. */
    public SettingNeededException(Setting setting, String message) {
        super(message);
        this.setting = setting;
    }

    public Setting setting() {
        return setting;
    }
}
