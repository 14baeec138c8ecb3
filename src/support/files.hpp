#pragma once

#include <string>

namespace cdga {

// Writes the text beside the file, waits until it is on the disk, and renames it. So a reader finds
// the old contents or the new ones, whenever the writer dies and however many writers there are.
void replaceFile(const std::string& path, const std::string& text, bool isExecutable);

// Makes it, with its parents, unless it exists. Returns its absolute path.
std::string makeDirectory(const std::string& path);

}  // namespace cdga
