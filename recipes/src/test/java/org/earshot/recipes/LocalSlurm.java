package org.earshot.recipes;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Slurm of one node on loopback. It has no authentication, so it lives only as long as a test. */
public final class LocalSlurm implements AutoCloseable {
    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    public LocalSlurm(Path folder) throws Exception {
        this.folder = folder;
        List<String> programs = List.of(Needs.program("slurmctld"), Needs.program("slurmd"));
        assumeTrue(System.getProperty("user.name").equals("root"), "Slurm's daemons need root");
        String host = Needs.exec(folder, Map.of(), "hostname -s").out().strip();
        Files.writeString(folder.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
        Files.writeString(
                folder.resolve("slurm.conf"),
                """
                ClusterName=local
                SlurmctldHost=HOST(127.0.0.1)
                SlurmctldPort=%d
                SlurmdPort=%d
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                AuthType=auth/none
                CredType=cred/none
                SlurmUser=root
                MpiDefault=none
                SlurmdParameters=config_overrides
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                JobAcctGatherType=jobacct_gather/none
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SchedulerParameters=sched_interval=1,batch_sched_delay=0
                StateSaveLocation=DIR/state
                SlurmdSpoolDir=DIR/spool
                SlurmctldPidFile=DIR/controller.pid
                SlurmdPidFile=DIR/node.pid
                NodeName=HOST NodeAddr=127.0.0.1 CPUs=2
                PartitionName=p Nodes=ALL Default=YES State=UP
                """.formatted(freePort(), freePort()).replace("HOST", host).replace("DIR", folder.toString()));
        for (String program : programs) {
            ProcessBuilder daemon = new ProcessBuilder(program, "-D")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(
                            folder.resolve("log").toFile()));
            daemon.environment().putAll(variables());
            daemons.add(daemon.start());
        }
        await("sinfo --noheader --format=%T", "idle");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public Map<String, String> variables() {
        return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
    }

    public void awaitIdle() throws Exception {
        await("squeue --noheader", "");
    }

    private void await(String command, String answer) throws Exception {
        for (int attempt = 0; attempt < 900 && daemons.stream().allMatch(Process::isAlive); attempt++) {
            Cli asked = Needs.exec(folder, variables(), command);
            if (asked.status() == 0 && asked.out().strip().equals(answer)) {
                return;
            }
            Thread.sleep(200);
        }
        close();
        throw new AssertionError("Slurm did not answer '" + answer + "':\n" + Files.readString(folder.resolve("log")));
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
        }
    }
}
