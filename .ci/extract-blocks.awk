# Writes each ```sh and ```java block of a Markdown page to the file `out`/LINE.sh or LINE.java,
# unless the last line of text above it is <!-- not run -->.

fence == "" && match($0, /^ *```+/) {
  fence = substr($0, 1, RLENGTH)
  indent = index(fence, "`")
  language = substr($0, RLENGTH + 1)
  gsub(/[ \r]/, "", language)
  if (language == "bash") language = "sh"
  runnable = (language == "sh" || language == "java") && above !~ /<!-- not run -->/
  file = runnable ? sprintf("%s/%05d.%s", out, NR, language) : ""
  next
}

fence != "" && index($0, fence) == 1 {
  if (file != "") close(file)
  fence = above = ""
  next
}

fence != "" && file != "" { print substr($0, indent) > file }

fence == "" && NF { above = $0 }

END {
  if (fence != "") {
    print FILENAME ": a code block is never closed" > "/dev/stderr"
    exit 1
  }
}
