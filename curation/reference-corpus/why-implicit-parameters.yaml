version: 1
thread: pn71jcft
concepts: [implicits, futures, type-classes]
through: kd17e
answers: [s8fca, ebev5, kdnam]
code: [70tnw..pypty]
prose: [yqgme, fx5qx, jkqke, nrpcj]
