// Compiles and runs 0.scala, 1.scala, … of a folder as `scala FILE` would, but in one JVM.
// Each gets a class and a class loader of its own, and leaves N.outcome: four fields, parted by NUL.
import java.io.{ByteArrayOutputStream, File, PrintStream}
import java.lang.reflect.InvocationTargetException
import java.nio.file.Files
import scala.reflect.internal.util.AbstractFileClassLoader
import scala.reflect.io.VirtualDirectory
import scala.tools.nsc.reporters.StoreReporter
import scala.tools.nsc.{Global, Settings}

object Driver {
  val PatienceMillis = 30000

  val settings = new Settings
  settings.processArgumentString("-usejavacp -deprecation -unchecked -feature -encoding UTF-8")
  val reporter = new StoreReporter
  val compiler = new Global(settings, reporter)
  val printed = new ByteArrayOutputStream

  def main(args: Array[String]): Unit = {
    val Array(folder, count) = args
    val capture = new PrintStream(printed, true, "UTF-8")
    System.setOut(capture)
    Console.withOut(capture) {
      for (n <- 0 until count.toInt) {
        val fields = attempt(new File(folder, s"$n.scala"), s"Example$n")
        Files.write(new File(folder, s"$n.outcome").toPath, fields.mkString("\u0000").getBytes("UTF-8"))
      }
    }
    sys.exit(0) // An example may have left a thread running.
  }

  /** The stage that failed, its message, the warnings, and what was printed. */
  def attempt(source: File, name: String): Seq[String] = {
    val classes = new VirtualDirectory(name, None)
    settings.outputDirs.setSingleOutput(classes)
    settings.script.value = name
    reporter.reset()
    new compiler.Run().compile(List(source.getPath))
    def said(severity: Any) = reporter.infos.toList.filter(_.severity == severity).map(_.msg).mkString("\n")

    printed.reset()
    val (stage, message) =
      if (reporter.hasErrors) ("compiler", said(reporter.ERROR))
      else run(new AbstractFileClassLoader(classes, getClass.getClassLoader).loadClass(name))
    Seq(stage, message, said(reporter.WARNING), printed.toString("UTF-8"))
  }

  def run(script: Class[_]): (String, String) = {
    @volatile var result = ("timeout", s"still running after ${PatienceMillis / 1000} s")
    val thread = new Thread {
      override def run(): Unit = result =
        try {
          script.getMethod("main", classOf[Array[String]]).invoke(null, Array.empty[String])
          ("", "")
        } catch { case thrown: InvocationTargetException => ("runtime", thrown.getCause.toString) }
    }
    thread.start()
    thread.join(PatienceMillis)
    result
  }
}
