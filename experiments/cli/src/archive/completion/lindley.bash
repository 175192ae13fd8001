# Source this from bash or zsh, with lindley on the PATH.
eval "$(lindley completion)"
