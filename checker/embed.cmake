# Writes OUTPUT, which defines embedded_files() to hold FILES, read below ROOT.
set(entries "")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" text)
  string(APPEND entries "      EmbeddedFile{\"${path}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include <array>

#include \"reader/embedded.h\"

std::span<const certcheck::EmbeddedFile> certcheck::embedded_files() {
  static const std::array files{
${entries}  };
  return files;
}
")
