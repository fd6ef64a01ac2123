import org.jspecify.annotations.NullMarked;

@NullMarked
module com.example.consumer {
  requires org.rankstat.wmw;
}
