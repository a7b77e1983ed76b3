package org.horogrid.explorer.internal.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.horogrid.explorer.internal.workspace.Workspace;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOpenerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log.csv   | from,to,time~привет,b,1     | 60 | save the file as UTF-8
            log.csv   | from,to,time~a,b,03/04/2004 | 60 | with the year first
            log.csv   | from,to,time~a,b,5          | 0  | Seconds a tick
            log.csv   | from,to~a,b                 | 60 | no header with the column 'time'
            sends.csv | tick;from;to~1.000;A;B      | 60 | as 1000 or as 1.0
            sends.csv | tick,from~1,A               | 60 | no header with the column 'to'
            a.cells   | rule = rules/Wire.RULE~A    | 60 | its rule is in Wire.RULE
            a.cells   | rule = nonsense~A           | 60 | is not a rule
            """)
    void refusesWithAWayOutThatThePageHas(String name, String text, double seconds, String words) {
        byte[] content = text.replace('~', '\n').getBytes(Charset.forName("windows-1251"));
        FileOpener opener = new FileOpener(new Workspace(), Tiling.heptagrid(), name, content);
        assertThatThrownBy(() -> opener.open(seconds))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("--");
    }
}
