# Bash completion for certcheck. It asks the program, so it knows every command and option.
_certcheck() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local help commands command='' choices typed
  help=$("$program" --help)
  commands=$(sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p' <<<"$help")
  for typed in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ -z $command ]] && grep -qxFe "$typed" <<<"$commands" && command=$typed
  done
  [[ -z $command ]] || help+=$("$program" "$command" --help)

  if [[ $word == -* ]]; then
    choices=$(grep -oE '^  (-.,)?--[a-z-]+' <<<"$help" | grep -oE -- '--.*')
  elif [[ $previous == --format ]]; then
    choices='text json junit github html dot svg latex'
  elif [[ $previous == hunt ]]; then
    choices='simulation galois reflection isomorphism commutation equality preservation progress soundness determinism confluence'
  elif [[ $previous == residualize ]]; then
    choices=$("$program" calculi | sed -n 's/^  residual\.\([^ ]*\).*/\1/p')
  elif [[ $previous =~ ^(calculi|run|type|derive|translate|explore|--backward|--value-translation)$ ||
    ($command == hunt && ${COMP_WORDS[COMP_CWORD - 2]} == hunt) ]]; then
    choices=$("$program" calculi | sed -n 's/^  \([^ ]*\).*/\1/p')
  elif [[ $previous == --* ]]; then
    choices=$(sed -n "s/^  $previous TEXT:{\([^}]*\)}.*/\1/p" <<<"$help" | tr , ' ')
  elif [[ -z $command ]]; then
    choices=$commands
  fi
  mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
}
complete -o default -F _certcheck certcheck
