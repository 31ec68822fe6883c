using Collections.Family.Tour;

Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Guide.Run(args, Console.Out, Console.Error);
