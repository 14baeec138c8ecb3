#include "support/machine.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <sstream>
#include <thread>
#include <vector>

namespace cdga::machine {
namespace {

// The number at a position in a file. Zero stands for no limit: "max", -1, or no such file.
std::size_t numberIn(const std::string& path, int position = 0) {
  std::ifstream file(path);
  std::int64_t number = 0;
  for (int i = 0; i <= position; ++i) file >> number;
  return file && number > 0 ? static_cast<std::size_t>(number) : 0;
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> fields;
  std::istringstream stream(text);
  for (std::string field; std::getline(stream, field, separator);) fields.push_back(field);
  return fields;
}

// The mount table writes a space in a path as \040.
std::string unescaped(std::string path) {
  for (std::size_t i = 0; i + 3 < path.size(); ++i) {
    if (path[i] != '\\') continue;
    const int code = 64 * (path[i + 1] - '0') + 8 * (path[i + 2] - '0') + (path[i + 3] - '0');
    path.replace(i, 4, 1, static_cast<char>(code));
  }
  return path;
}

void tighten(Quota& quota, const std::string& group) {
  for (const char* name : {"/memory.max", "/memory.high", "/memory.limit_in_bytes"}) {
    if (const std::size_t bytes = numberIn(group + name); bytes != 0) {
      quota.bytes = std::min(quota.bytes, bytes);
    }
  }
  const auto share = [&](std::size_t time, std::size_t period) {
    if (time != 0 && period != 0) quota.cores = std::min(quota.cores, (time - 1) / period + 1);
  };
  share(numberIn(group + "/cpu.max"), numberIn(group + "/cpu.max", 1));
  share(numberIn(group + "/cpu.cfs_quota_us"), numberIn(group + "/cpu.cfs_period_us"));
}

// The process's group in the hierarchy that has these mount options, from the lines
// "number:controllers:path". Version 2 has one hierarchy, and names no controller.
std::string ownGroup(const std::string& root, bool version2, const std::string& options) {
  std::ifstream file(root + "/proc/self/cgroup");
  for (std::string number, controllers, path; std::getline(file, number, ':') &&
                                              std::getline(file, controllers, ':') &&
                                              std::getline(file, path);) {
    const bool listed = ("," + options + ",").find("," + controllers + ",") != std::string::npos;
    if (controllers.empty() ? version2 : !version2 && listed) return path;
  }
  return "";
}

// The path from the top of a mount down to a group. It is empty if the mount does not show it.
std::string pathBelow(const std::string& top, const std::string& group) {
  if (group.starts_with("/..")) return "";
  if (top == "/") return group;
  return group.starts_with(top + "/") ? group.substr(top.size()) : "";
}

}  // namespace

Quota controlGroupQuota(const std::string& root) {
  Quota quota;
  std::ifstream mounts(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    // id parent device top mount-point options [tags] - type source options
    const std::vector<std::string> fields = split(line, ' ');
    if (fields.size() < 10) continue;
    const std::string& type = fields[fields.size() - 3];
    if (type != "cgroup" && type != "cgroup2") continue;
    const std::string group = ownGroup(root, type == "cgroup2", fields.back());
    std::string directory = root + unescaped(fields[4]);
    tighten(quota, directory);
    for (const std::string& name : split(pathBelow(unescaped(fields[3]), group), '/')) {
      if (!name.empty()) tighten(quota, directory.append("/").append(name));
    }
  }
  return quota;
}

std::size_t memory() {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  std::size_t bytes =
      std::min(static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page, controlGroupQuota().bytes);
  const std::size_t mapped = numberIn("/proc/self/statm") * page;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit bound{};
    if (getrlimit(resource, &bound) != 0 || bound.rlim_cur == RLIM_INFINITY) continue;
    const std::size_t allowed = bound.rlim_cur;
    bytes = std::min(bytes, allowed > mapped ? allowed - mapped : allowed / 4);
  }
  return bytes;
}

std::size_t cores() {
  std::size_t count = std::thread::hardware_concurrency();
#ifdef CPU_COUNT
  if (cpu_set_t mask; sched_getaffinity(0, sizeof mask, &mask) == 0) {
    count = static_cast<std::size_t>(CPU_COUNT(&mask));
  }
#endif
  return std::clamp<std::size_t>(count, 1, controlGroupQuota().cores);
}

}  // namespace cdga::machine
