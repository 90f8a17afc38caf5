version: 1
thread: b5tnp7k0
title: How does Map[_, _] differ from Map[Any, Any] when concatenating with ++?
through: mqp1w
answers: ['36767']
