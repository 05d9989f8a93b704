/** A stranger's program. Its one class is made from the README's first example. */
module trial {
  requires dev.shownif;
}
