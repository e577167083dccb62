"""Times five epochs of a 784-128-10 network on Fashion-MNIST, by scikit-learn and by Azar, each on one thread.

Both use Adam and batches of 64 in single precision. Azar's time also covers its preprocessing and its scoring of both parts.
Run it from the project's folder; the argument is the folder of the four IDX files.
"""

import gzip
import json
import os
import subprocess
import sys
import tempfile
import time
import warnings

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np  # noqa: E402
from sklearn.neural_network import MLPClassifier  # noqa: E402

EPOCHS = 5
folder = os.path.abspath(sys.argv[1])


def files(part):
    return {"images": f"{folder}/{part}-images-idx3-ubyte.gz", "labels": f"{folder}/{part}-labels-idx1-ubyte.gz"}


def read(part):
    images = np.frombuffer(gzip.open(files(part)["images"]).read(), np.uint8, offset=16)
    labels = np.frombuffer(gzip.open(files(part)["labels"]).read(), np.uint8, offset=8)
    return images.reshape(-1, 784).astype(np.float32) / 255, labels


warnings.simplefilter("ignore")
training = read("train")
start = time.perf_counter()
peer = MLPClassifier((128,), batch_size=64, max_iter=EPOCHS, random_state=1).fit(*training)
print(f"scikit-learn: {(time.perf_counter() - start) / EPOCHS:.2f} s an epoch, {peer.score(*read('t10k')):.1%}")

scenario = {
    "task": "train",
    "data": files("train"),
    "test": files("t10k"),
    "model": {"type": "mlp", "hidden": [128]},
    "batch_size": 64,
    "epochs": EPOCHS,
}
with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
    json.dump(scenario, file)
    file.flush()
    result = json.loads(subprocess.check_output(["./azar", "run", file.name, "--json", "--seed", "1", "--threads", "1"]))
print(f"Azar: {result['timing']['seconds'] / EPOCHS:.2f} s an epoch, {result['values']['test_accuracy']:.1%}")
