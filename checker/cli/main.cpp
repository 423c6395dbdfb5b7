#include <cstdio>
#include "cli/arguments.h"
#include "report/figure.h"
#include "report/formats.h"
#include "report/results.h"
using namespace certcheck;
int main(int argc, char** argv) {
  Arguments a;
  parse_arguments({argv + 1, argv + argc}, a);
  Report r;
  reporting_errors(r, "", [&] {
    Library l(built_in_calculi());
    if (a.command == "calculi") {
      fputs((a.name.empty() ? show_index(l) : show_figure(l, a.name)).c_str(), stdout);
      return;
    }
    r = check_paths(a.files, l, a.limits);
  });
  fputs((results_as_text(r, {false, a.quiet}) + errors_as_text(r) + verdict_as_text(r)).c_str(),
        stdout);
  return exit_code(r.verdict());
}
