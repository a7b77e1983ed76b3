package org.horogrid.automata.internal.kernel;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.horogrid.automata.internal.kernel.Schedule.Loop;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a schedule as a hidden class, with a method for each loop.
 *
 * <p>JDK 17 makes vector code only of a loop that it unrolls, and that has one index for all of its arrays. With no flags
 * it unrolls a body of up to 60 nodes, or of up to 240 if four of them are exclusive ors of {@code int}s; those of
 * {@code long}s do not count. Only the first unrolling is held to that limit. So a vector loop has a <i>decoy</i>: four
 * such operations on the index, of which only the last turn but one is used. Unrolling leaves them outside the loop, and
 * a full adder of seven rows becomes four times as fast. Run the benchmark after any change here.
 */
final class LoopWriter {
    private static final int DECOY_XORS = 4;

    private static final String NAME = Type.getInternalName(Loops.class) + "OfRule";
    private static final String OBJECT = Type.getInternalName(Object.class);
    private static final String SIGNATURE = "([[J[II)V";

    // The local variables that every loop has.
    private static final int ROWS = 0;
    private static final int AT = 1;
    private static final int WORDS = 2;
    private static final int INDEX = 3;
    private static final int DECOY = 4;
    private static final int EARLIER_DECOY = 5;
    private static final int ZERO = 6;

    private final Schedule schedule;
    private final Loop loop;
    private final MethodVisitor code;
    private final Map<Integer, Integer> localOfRegister = new HashMap<>();
    private int locals = ZERO + 1;

    private LoopWriter(Schedule schedule, Loop loop, MethodVisitor code) {
        this.schedule = schedule;
        this.loop = loop;
        this.code = code;
    }

    /** Loads the class, which is unloaded again once nothing refers to the result. */
    static Loops define(Schedule schedule) {
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(write(schedule), true)
                    .lookupClass();
            return (Loops) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the loops of a rule could not be loaded", e);
        }
    }

    private static byte[] write(Schedule schedule) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(Loops.class)};
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);
        MethodVisitor constructor = begin(type, Opcodes.ACC_PUBLIC, "<init>", "()V");
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = begin(type, Opcodes.ACC_PUBLIC, "run", SIGNATURE);
        for (Loop loop : schedule.loops) {
            String name = "from" + loop.from();
            new LoopWriter(schedule, loop, begin(type, Opcodes.ACC_STATIC, name, SIGNATURE)).writeLoop();
            run.visitVarInsn(Opcodes.ALOAD, 1 + ROWS);
            run.visitVarInsn(Opcodes.ALOAD, 1 + AT);
            run.visitVarInsn(Opcodes.ILOAD, 1 + WORDS);
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SIGNATURE, false);
        }
        end(run);
        type.visitEnd();
        return type.toByteArray();
    }

    private static MethodVisitor begin(ClassWriter type, int access, String name, String signature) {
        MethodVisitor method = type.visitMethod(access, name, signature, null, null);
        method.visitCode();
        return method;
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private void writeLoop() {
        fetchRows(loop.loads());
        fetchRows(loop.stores());
        for (int local = INDEX; local <= EARLIER_DECOY; local++) {
            code.visitInsn(Opcodes.ICONST_0);
            code.visitVarInsn(Opcodes.ISTORE, local);
        }
        // The sign of the length is a zero that the compiler cannot fold away.
        code.visitVarInsn(Opcodes.ILOAD, WORDS);
        code.visitLdcInsn(Integer.SIZE - 1);
        code.visitInsn(Opcodes.IUSHR);
        code.visitVarInsn(Opcodes.ISTORE, ZERO);
        Label test = new Label();
        Label done = new Label();
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, INDEX);
        code.visitVarInsn(Opcodes.ILOAD, WORDS);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        writeBody();
        if (schedule.size == Schedule.Size.VECTOR) {
            writeDecoy();
        }
        code.visitIincInsn(INDEX, 1);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(done);
        // The decoy is never negative, but the compiler cannot tell, and so keeps it.
        Label always = new Label();
        code.visitVarInsn(Opcodes.ILOAD, EARLIER_DECOY);
        code.visitJumpInsn(Opcodes.IFGE, always);
        code.visitInsn(Opcodes.ACONST_NULL);
        code.visitInsn(Opcodes.ATHROW);
        code.visitLabel(always);
        end(code);
    }

    private void writeDecoy() {
        code.visitVarInsn(Opcodes.ILOAD, DECOY);
        code.visitVarInsn(Opcodes.ISTORE, EARLIER_DECOY);
        code.visitVarInsn(Opcodes.ILOAD, INDEX);
        for (int i = 0; i < DECOY_XORS; i++) {
            code.visitInsn(Opcodes.ICONST_1);
            code.visitInsn(Opcodes.IUSHR);
            code.visitVarInsn(Opcodes.ILOAD, WORDS);
            code.visitInsn(Opcodes.IXOR);
        }
        code.visitVarInsn(Opcodes.ISTORE, DECOY);
    }

    private void fetchRows(List<Integer> wires) {
        for (int wire : wires) {
            int register = schedule.register(wire);
            if (localOfRegister.putIfAbsent(register, locals) == null) {
                code.visitVarInsn(Opcodes.ALOAD, ROWS);
                code.visitVarInsn(Opcodes.ALOAD, AT);
                code.visitLdcInsn(register);
                code.visitInsn(Opcodes.IALOAD);
                code.visitInsn(Opcodes.AALOAD);
                code.visitVarInsn(Opcodes.ASTORE, locals++);
            }
        }
    }

    private void writeBody() {
        LoopBody body = new LoopBody(schedule.size == Schedule.Size.VECTOR);
        for (int gate = loop.from(); gate < loop.to(); gate++) {
            body.add(schedule.netlist.first + gate, schedule.netlist.gate(gate));
        }
        for (int value = 0; value < body.steps.size(); value++) {
            LoopBody.Step step = body.steps.get(value);
            switch (step.kind()) {
                case LOAD -> {
                    pushElement(step.a());
                    code.visitInsn(Opcodes.LALOAD);
                }
                case ZERO -> code.visitInsn(Opcodes.LCONST_0);
                case ONE -> code.visitLdcInsn(-1L);
                case AND -> combine(step, Opcodes.LAND);
                case OR -> combine(step, Opcodes.LOR);
                case XOR -> combine(step, Opcodes.LXOR);
                case SHIFT_LEFT -> shift(step, Opcodes.LSHL);
                case SHIFT_RIGHT -> shift(step, Opcodes.LUSHR);
            }
            code.visitVarInsn(Opcodes.LSTORE, locals + 2 * value);
        }
        for (int wire : loop.stores()) {
            pushElement(wire);
            push(body.value(wire));
            code.visitInsn(Opcodes.LASTORE);
        }
    }

    private void combine(LoopBody.Step step, int opcode) {
        push(step.a());
        push(step.b());
        code.visitInsn(opcode);
    }

    private void shift(LoopBody.Step step, int opcode) {
        push(step.a());
        code.visitVarInsn(Opcodes.ILOAD, ZERO);
        code.visitInsn(opcode);
    }

    private void push(int value) {
        code.visitVarInsn(Opcodes.LLOAD, locals + 2 * value);
    }

    private void pushElement(int wire) {
        code.visitVarInsn(Opcodes.ALOAD, Objects.requireNonNull(localOfRegister.get(schedule.register(wire))));
        code.visitVarInsn(Opcodes.ILOAD, INDEX);
    }
}
