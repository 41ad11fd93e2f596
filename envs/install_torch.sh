#!/bin/sh
# Usage: install_torch.sh PIP. On Linux, PyPI's torch brings CUDA, which a machine without a card has no use for.
# TORCH_INDEX names the index to take torch from, with a card or without.
set -eu
pin=$(grep '^torch==' "$(dirname "$0")/requirements.txt")
index=${TORCH_INDEX:-}
if [ -z "$index" ]; then
  [ "$(uname)" = Linux ] || exit 0
  if nvidia-smi --list-gpus >/dev/null 2>&1; then
    echo "This machine has a GPU, so torch comes with CUDA: 3 GB to download."
    exit 0
  fi
  index=https://download.pytorch.org/whl/cpu
  echo "This machine has no GPU, so torch comes without CUDA: 0.2 GB to download."
fi
"$1" install --quiet --no-compile --no-deps --retries 1 --index-url "$index" "$pin" && exit 0
echo "$index did not supply $pin."
[ -z "${TORCH_INDEX:-}" ] || exit 1
echo "It will come from pip's usual index instead. PyPI's build has CUDA: 3 GB to download."
