# The Slack app, for HTTP. Put your own host in place of lgbot.example.com, in all four places.
display_information:
  name: lgbot
  description: Looks up, replaces and sizes linear guides and ball screws, in English and Chinese.
features:
  bot_user:
    display_name: lgbot
    always_online: true
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  slash_commands:
    - command: /lg
      description: Ask about linear guides and ball screws
      usage_hint: equiv SBG25FL | spec MSA25A | life | help
      should_escape: false
      url: https://lgbot.example.com/slack/events
  shortcuts:
    - name: Ask lgbot
      type: message
      callback_id: ask_lgbot
      description: Answers the parts and questions in it, privately
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - commands
      - files:read
      - files:write
      - im:history
settings:
  event_subscriptions:
    request_url: https://lgbot.example.com/slack/events
    bot_events:
      - app_home_opened
      - app_mention
      - message.im
  interactivity:
    is_enabled: true
    request_url: https://lgbot.example.com/slack/events
    message_menu_options_url: https://lgbot.example.com/slack/events
  socket_mode_enabled: false
  token_rotation_enabled: false
