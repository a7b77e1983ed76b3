package org.horogrid.explorer.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.horogrid.explorer.Client;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestHandlerTest {
    @AutoClose
    private final Client client = new Client();

    private int home(String headers) throws IOException {
        return client.send("GET /", headers, "").status();
    }

    @Test
    void answersOnlyItsOwnHostAndOrigin() throws IOException {
        int port = client.page.getPort();
        assertThat(home(client.host() + "\r\nOrigin: http://127.0.0.1:" + port)).isEqualTo(200);
        assertThat(home("Host: localhost:" + port)).isEqualTo(200);
        assertThat(home("Host: foreign.example:" + port)).isEqualTo(403);
        assertThat(home("Accept: text/html")).isEqualTo(403);
        for (String origin : new String[] {"http://foreign.example", "null", "http://127.0.0.1:" + (port + 1)}) {
            assertThat(client.send("POST /internal/cancel", client.host() + "\r\nOrigin: " + origin, "{}")
                            .status())
                    .isEqualTo(403);
        }
    }

    @Test
    void refusesOversizedRequests() throws IOException {
        assertThat(client.post("view", " ".repeat((4 << 20) + 1)).status()).isEqualTo(413);
        assertThat(client.upload("big.cells", " ".repeat(RequestHandler.LARGEST_FILE + 1))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void readsNoFileButTheOneItIsGiven(@TempDir Path folder) throws IOException {
        Path rule = Files.copy(Path.of("../examples/wireworld.rule"), folder.resolve("own.rule"));
        String address = rule.toUri().getRawPath();
        for (String path : new String[] {address, "/../.." + address, "/../Explorer.class", "/%2e%2e/Explorer.class"}) {
            assertThat(client.send("GET " + path, client.host(), "").status())
                    .as(path)
                    .isEqualTo(404);
        }
        assertThat(client.upload("a.cells", "rule = " + rule + "\nA 3").status())
                .isEqualTo(400);
        assertThat(client.upload(folder.resolve("a.cells").toString(), "rule = own.rule\nA 3")
                        .status())
                .isEqualTo(400);
        Path pattern = Files.writeString(folder.resolve("a.cells"), "rule = own.rule\nA 3");
        assertThatThrownBy(() -> client.explorer.open(pattern, Tiling.heptagrid()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("open both files together");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            view | not JSON
            view | []
            view | {'grid':'4,4','tile':'0'}
            view | {'grid':'7,3','tile':7}
            view | {'grid':'7,3','tile':'0','index':-1}
            view | {'grid':'7,3','tile':'0','picked':[null]}
            open | {'grid':'7,3'}
            nothing | {'grid':'7,3'}
            cells | {'grid':'7,3','action':'step','steps':1.5}
            cells | {'grid':'7,3','action':'paint','state':2}
            cells | {'grid':'7,3','action':'restore','checkpoint':'!'}
            cells | {'grid':'7,3','action':'restore','checkpoint':'AAAA'}
            cells | {'grid':'7,3','action':'library','name':'../library/glider'}
            cells | {'grid':'7,3','action':'soup','density':2,'size':1,'seed':1,'tile':'0'}
            cells | {'grid':'7,3','action':'rule','rule':'B2/S3','neighbourhood':'near'}
            messages | {'grid':'7,3','sends':[{'tick':0,'from':'0','range':99,'rounds':0}]}
            messages | {'grid':'7,3','traffic':{'rate':1,'lambda':-1,'radius':1}}
            save | {'grid':'7,3','format':'svg','tile':'0','x':1,'y':1,'angle':0}
            """)
    void refusesMalformedRequestsInPlainWords(String route, String json) throws IOException {
        Client.Answer answer = client.post(route, json);
        assertThat(answer.status()).as(answer.body()).isBetween(400, 499);
        assertThat(answer.json().get("error").asText()).isNotBlank().doesNotContain("Exception", "java.");
    }
}
