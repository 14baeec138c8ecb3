#include "support/machine.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

namespace cdga::test {
namespace {

// A mock of /proc and /sys.
class ControlGroups : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root_); }

  void write(const std::string& name, const std::string& text) const {
    const std::filesystem::path path = root_ + name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << text << '\n';
  }

  void expect(std::size_t bytes, std::size_t cores) const {
    const machine::Quota quota = machine::controlGroupQuota(root_);
    EXPECT_EQ(quota.bytes, bytes);
    EXPECT_EQ(quota.cores, cores);
  }

  static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

 private:
  std::string root_ = testing::TempDir() + "/cdga-machine-" + std::to_string(getpid());
};

TEST_F(ControlGroups, MayBeAbsentOrDamaged) {
  expect(none, none);
  write("/proc/self/mountinfo", "nonsense\n\n1 0 0:1 / /cg rw - cgroup2 cgroup2 rw");
  write("/proc/self/cgroup", "nonsense");
  write("/cg/memory.max", "99999999999999999999999");
  write("/cg/cpu.max", "100 0");
  expect(none, none);
}

TEST_F(ControlGroups, OfVersion2BindThroughEveryAncestor) {
  write("/proc/self/mountinfo", "1 0 0:1 / /c\\040g rw shared:4 - cgroup2 cgroup2 rw,nsdelegate");
  write("/proc/self/cgroup", "0::/slurm/job:7/step");
  write("/c g/slurm/job:7/step/memory.max", "max");
  write("/c g/slurm/job:7/step/cpu.max", "max 100000");
  write("/c g/slurm/other/memory.max", "1");
  expect(none, none);
  write("/c g/slurm/memory.max", "9000");
  write("/c g/slurm/job:7/cpu.max", "250000 100000");
  expect(9000, 3);
  write("/c g/slurm/job:7/step/memory.high", "8000");
  write("/c g/slurm/job:7/step/cpu.max", "1000 100000");
  expect(8000, 1);
}

TEST_F(ControlGroups, OfVersion1HaveAPathForEachController) {
  write("/proc/self/mountinfo",
        "1 0 0:1 / /cg/memory rw - cgroup cgroup rw,memory\n"
        "2 0 0:2 / /cg/cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
        "3 0 0:3 / /cg/unified rw - cgroup2 cgroup2 rw");
  write("/proc/self/cgroup", "5:cpuset:/b\n4:memory:/a/job\n3:cpu,cpuacct:/c\n0::/");
  write("/cg/memory/memory.limit_in_bytes", "9223372036854771712");
  write("/cg/memory/a/job/memory.limit_in_bytes", "5000");
  write("/cg/memory/c/memory.limit_in_bytes", "1");
  for (const std::string group : {"/cg/cpu", "/cg/cpu/b", "/cg/cpu/c"}) {
    write(group + "/cpu.cfs_period_us", "100000");
  }
  write("/cg/cpu/cpu.cfs_quota_us", "-1");
  write("/cg/cpu/b/cpu.cfs_quota_us", "100000");
  write("/cg/cpu/c/cpu.cfs_quota_us", "400000");
  expect(5000, 4);
}

TEST_F(ControlGroups, OfAContainerAreMountedFromBelowTheRoot) {
  write("/proc/self/mountinfo", "1 0 0:1 /docker/x /cg rw - cgroup cgroup rw,memory");
  write("/cg/memory.limit_in_bytes", "7000");
  write("/cg/job/memory.limit_in_bytes", "6000");
  write("/proc/self/cgroup", "4:memory:/docker/x/job");
  expect(6000, none);
  write("/proc/self/cgroup", "4:memory:/job");
  expect(7000, none);
}

}  // namespace
}  // namespace cdga::test
