-- Encodings, byte-order marks, the ends of lines, and bytes that are no characters.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\(e :: IOException) -> print e) print

bytes :: IO [Int]
bytes = map fromEnum <$> withBinaryFile "f" ReadMode hGetContents'

writeWith :: (Handle -> IO ()) -> String -> IO [Int]
writeWith set text = withFile "f" WriteMode (\h -> set h >> hPutStr h text) >> bytes

readWith :: (Handle -> IO ()) -> IO String
readWith set = withFile "f" ReadMode (\h -> set h >> hGetContents' h)

main :: IO ()
main = do
  mapM_ (\e -> print e >> attempt (writeWith (`hSetEncoding` e) "é\x1f600") >> attempt (readWith (`hSetEncoding` e)))
    [utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, char8]
  attempt (writeWith (`hSetEncoding` latin1) "é") >> attempt (writeWith (`hSetEncoding` latin1) "λ")
  attempt (writeWith (const (return ())) "\xd800")
  attempt (writeWith (`hSetBinaryMode` True) "\xff\xfe\&a\0") >> attempt (readWith (`hSetEncoding` utf16))
  attempt (readWith (const (return ()))) >> attempt (withFile "f" ReadMode hIsEOF)
  mapM_ (\name -> attempt (mkTextEncoding name >>= \e -> readWith (`hSetEncoding` e)))
    ["utf8//IGNORE", "UTF-8//TRANSLIT", "UTF-8//ROUNDTRIP", "latin1", "ascii", "none", "UTF-8//x"]
  attempt (mkTextEncoding "UTF-8//ROUNDTRIP" >>= \e -> writeWith (`hSetEncoding` e) "\xdcff")
  attempt (withBinaryFile "f" ReadMode hGetEncoding)
  attempt (writeWith (`hSetNewlineMode` NewlineMode LF CRLF) "a\nb\rc\n\r")
  mapM_ (\mode -> print mode >> attempt (readWith (`hSetNewlineMode` mode)))
    [universalNewlineMode, nativeNewlineMode, noNewlineTranslation]
  attempt (withFile "f" ReadMode (\h -> hSetNewlineMode h universalNewlineMode >> hGetLine h))
