package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.grid.Arc;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Colouring;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

class ColourStacksTest {
    private static final Tiling GRID = Tiling.pentagrid();
    private static final Tile C = GRID.tile("colour:324142");
    private static final Tile D = GRID.tile("colour:2421413");

    private static List<Message> deliveries(Protocol protocol, Send send) {
        List<Message> all = new ArrayList<>();
        new Simulation(GRID).protocol(protocol).onDelivery(all::add).add(send).run();
        return all;
    }

    @Test
    void thePapersExampleGoesToAndFro() {
        Send call = Send.publicly(0, C)
                .withRange(9)
                .withReplies(Replies.from(List.of(D)))
                .withRounds(2);
        List<Message> exchange = deliveries(Protocol.COLOURS, call).stream()
                .filter(message -> message.to().equals(D) || message.to().equals(C))
                .toList();
        assertThat(exchange).extracting(Message::colours).containsExactly("242131413", "314131242", "242131413");
        assertThat(ColourStacks.of(exchange.get(0)).reply().hop().hop()).isEqualTo(new ColourStacks("2421314", "31"));
    }

    @Test
    void theStacksAloneTakeEachReplyWhereTheSimulatorDoes() {
        for (Message call :
                deliveries(Protocol.COLOURS, Send.publicly(0, GRID.tile("B2")).withRange(4))) {
            Send send = Send.privately(0, call.from(), call.to())
                    .withReplies(Replies.all())
                    .withRounds(3);
            List<Message> exchange = deliveries(Protocol.COLOURS, send);
            assertThat(exchange).hasSize(4);
            ColourStacks stacks = ColourStacks.of(call);
            Tile cell = call.to();
            for (Message reply : exchange.subList(1, 4)) {
                stacks = stacks.reply();
                for (Arc arc : reply.address()) {
                    assertThat(stacks.next(cell)).isEqualTo(cell.neighbour(arc.input()));
                    cell = stacks.next(cell);
                    stacks = stacks.hop();
                }
                assertThat(cell).isEqualTo(reply.to());
                assertThat(stacks).isEqualTo(ColourStacks.of(reply));
            }
        }
    }

    @Test
    void coloursAreThoseOfTheSidesCrossedUnderEveryProtocol() {
        for (Protocol protocol : Protocol.values()) {
            for (Message message :
                    deliveries(protocol, Send.publicly(0, C).withRange(4).withReplies(Replies.all()))) {
                StringBuilder crossed = new StringBuilder();
                Tile cell = message.from();
                for (Arc arc : message.address()) {
                    crossed.append(Colouring.of(cell, arc.input()));
                    cell = cell.neighbour(arc.input());
                }
                assertThat(message.colours()).isEqualTo(crossed.toString());
            }
        }
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertThatThrownBy(() -> new ColourStacks("16", "")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(new ColourStacks("", "1")::hop).hasMessageContaining("has arrived");
        assertThatThrownBy(new ColourStacks("1", "")::reply).hasMessageContaining("only the receiver");
        Tile centre = Tiling.heptagrid().centre();
        List<Message> all = new ArrayList<>();
        new Simulation(centre.tiling())
                .onDelivery(all::add)
                .add(Send.privately(0, centre, centre))
                .run();
        assertThatThrownBy(all.get(0)::colours).hasMessageContaining("pentagrid");
    }
}
