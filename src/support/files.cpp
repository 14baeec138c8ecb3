#include "support/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>
#include <string_view>
#include <system_error>

#include "support/error.hpp"

namespace cdga {
namespace {

bool writeAll(int file, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(file, text.data(), text.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

}  // namespace

void replaceFile(const std::string& path, const std::string& text, bool isExecutable) {
  // A process number would not do, since machines may share the directory.
  const std::string draft = path + ".draft" + std::to_string(std::random_device()());
  const int file =
      open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, isExecutable ? 0777 : 0666);
  int cause = file >= 0 && writeAll(file, text) && fsync(file) == 0 ? 0 : errno;
  if (file >= 0 && close(file) != 0 && cause == 0) cause = errno;
  if (cause == 0 && std::rename(draft.c_str(), path.c_str()) != 0) cause = errno;
  if (cause == 0) return;
  if (file >= 0) unlink(draft.c_str());
  throw Error("cannot write " + path + ": " + std::generic_category().message(cause));
}

std::string makeDirectory(const std::string& path) {
  std::error_code cause;
  std::filesystem::create_directories(path, cause);
  const std::filesystem::path absolute = cause ? "" : std::filesystem::canonical(path, cause);
  if (cause) throw Error("cannot make the directory " + path + ": " + cause.message());
  return absolute.string();
}

}  // namespace cdga
