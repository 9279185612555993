import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import jersey.repackaged.org.objectweb.asm.ClassReader;
import jersey.repackaged.org.objectweb.asm.ClassVisitor;
import jersey.repackaged.org.objectweb.asm.ClassWriter;
import jersey.repackaged.org.objectweb.asm.MethodVisitor;
import jersey.repackaged.org.objectweb.asm.Opcodes;

/**
 * Copies the signatures of a release's supported classes into a jar for japicmp. Interfaces and methods that name an
 * internal type are left out, and printed. Run it on the release's runnable jar, which holds Jersey's copy of ASM:
 * {@code java -cp ALL.jar SupportedApi.java ALL.jar api.jar}
 */
final class SupportedApi {
    private static final String SUPPORTED = "(?:(?:graph|search|search/matrix|hopper)/[A-Z]|server/KRoutesBundle)";
    private static final Pattern INTERNAL = Pattern.compile("org/kroutes/(?!" + SUPPORTED + ")");

    public static void main(String[] args) throws IOException {
        try (ZipFile release = new ZipFile(args[0]);
                ZipOutputStream api = new ZipOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            for (ZipEntry entry : Collections.list(release.entries())) {
                if (entry.getName().matches("org/kroutes/" + SUPPORTED + ".*\\.class")) {
                    ClassReader type = new ClassReader(release.getInputStream(entry));
                    if ((type.getAccess() & Opcodes.ACC_PUBLIC) != 0) {
                        api.putNextEntry(new ZipEntry(entry.getName()));
                        api.write(withoutInternals(type));
                    }
                }
            }
        }
    }

    private static byte[] withoutInternals(ClassReader type) {
        ClassWriter copy = new ClassWriter(0);
        ClassVisitor filter = new ClassVisitor(Opcodes.ASM9, copy) {
            @Override
            public void visit(int version, int access, String name, String generic, String parent, String[] all) {
                String[] kept = Stream.of(all).filter(one -> keeps(type, one)).toArray(String[]::new);
                super.visit(version, access, name, generic, parent, kept);
            }

            @Override
            public MethodVisitor visitMethod(int access, String name, String plain, String generic, String[] thrown) {
                boolean visible = (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
                return visible && keeps(type, name + (generic == null ? plain : generic))
                        ? super.visitMethod(access, name, plain, generic, thrown)
                        : null;
            }
        };
        type.accept(filter, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return copy.toByteArray();
    }

    private static boolean keeps(ClassReader type, String signature) {
        boolean internal = INTERNAL.matcher(signature).find();
        if (internal) {
            System.out.println("Internal, so left out of " + type.getClassName() + ": " + signature);
        }
        return !internal;
    }
}
